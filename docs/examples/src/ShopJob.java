package com.example.shop;

import org.apache.flink.api.common.eventtime.WatermarkStrategy;
import org.apache.flink.api.common.typeinfo.Types;
import org.apache.flink.api.connector.source.util.ratelimit.RateLimiterStrategy;
import org.apache.flink.connector.datagen.source.DataGeneratorSource;
import org.apache.flink.streaming.api.environment.StreamExecutionEnvironment;

public class ShopJob {
    public static void main(String[] args) throws Exception {
        StreamExecutionEnvironment env = StreamExecutionEnvironment.getExecutionEnvironment();
        DataGeneratorSource<Order> orders = new DataGeneratorSource<>(
                Order::sample, Long.MAX_VALUE, RateLimiterStrategy.perSecond(50), Types.POJO(Order.class));

        env.fromSource(orders, WatermarkStrategy.noWatermarks(), "Orders").uid("orders")
                .filter(order -> order.cents > 0).name("Paid orders").uid("paid")
                .keyBy(order -> order.customer)
                .process(new TrackCustomers()).name("Track customers").uid("customers")
                .print().name("Print").uid("print");

        env.execute("Shop");
    }
}
