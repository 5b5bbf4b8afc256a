package com.example;

public class Order {
    public long id;
    public double total;
}
