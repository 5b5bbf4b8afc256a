package com.example.shop;

public class Customer {
    public String name;
    public String city;
    public int orders;
    public long spentCents;
    public String lastCoupon;
}
