package org.envalira;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

@SpringBootApplication
public class Envalira {
    public static void main(String[] args) {
        SpringApplication.run(Envalira.class, args);
    }
}
