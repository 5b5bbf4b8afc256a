package com.example.shop;

public class Order {
    private static final String[] NAMES = {
        "Amara", "Bruno", "Chen", "Dara", "Elif", "Farid", "Greta", "Hana", "Ivan", "Jonas", "Kiran", "Lucia"
    };
    private static final String[] CITIES = {
        "Lagos", "Porto", "Chengdu", null, "Izmir", "Rabat", "Malmo", "Osaka", null, "Bremen", "Pune", "Lima"
    };
    private static final String[] COUPONS = {"WELCOME10", null, null, "SPRING", null};

    public String customer;
    public String city;
    public long cents;
    public String coupon;

    /** Made-up orders. Everyone orders once, and some come back more often than others. */
    public static Order sample(long n) {
        int who = (int) (n < NAMES.length ? n : n * n / 7 % NAMES.length);
        Order order = new Order();
        order.customer = NAMES[who];
        order.city = CITIES[who];
        order.cents = 499 + n * 37 % 60 * 150;
        order.coupon = COUPONS[who % COUPONS.length];
        return order;
    }
}
