package com.example.cart;

import java.time.LocalDate;

public class Visit {
    public String page;
    public LocalDate day;
}
