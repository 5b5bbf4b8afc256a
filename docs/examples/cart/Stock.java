package com.example.cart;

public class Stock {
    public String sku;
    public int count;
}
