package com.example.shop;

public class Customer {
    public String name;
    public String city;
    public long orders;
    public long spentCents;
    public String lastCoupon;
}
