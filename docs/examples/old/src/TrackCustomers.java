package com.example.shop;

import org.apache.flink.api.common.functions.OpenContext;
import org.apache.flink.api.common.state.ValueState;
import org.apache.flink.api.common.state.ValueStateDescriptor;
import org.apache.flink.streaming.api.functions.KeyedProcessFunction;
import org.apache.flink.util.Collector;

public class TrackCustomers extends KeyedProcessFunction<String, Order, String> {
    private transient ValueState<Customer> state;

    @Override
    public void open(OpenContext context) {
        state = getRuntimeContext().getState(new ValueStateDescriptor<>("customer", Customer.class));
    }

    @Override
    public void processElement(Order order, Context ctx, Collector<String> out) throws Exception {
        Customer customer = state.value() == null ? new Customer() : state.value();
        customer.name = order.customer;
        customer.city = order.city;
        customer.orders++;
        customer.spentCents += order.cents;
        if (order.coupon != null) customer.lastCoupon = order.coupon;
        state.update(customer);
        out.collect(customer.name + " has spent " + customer.spentCents);
    }
}
