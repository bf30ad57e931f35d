package org.envalira;

import org.envalira.command.CommandLine;
import org.envalira.runtime.Settings;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.security.autoconfigure.UserDetailsServiceAutoConfiguration;

@SpringBootApplication(exclude = UserDetailsServiceAutoConfiguration.class, proxyBeanMethods = false)
@EnableConfigurationProperties(Settings.class)
public class Envalira {
    public static void main(String[] args) {
        if (CommandLine.isForTheServer(args)) {
            SpringApplication.run(Envalira.class, args);
        } else if (!new CommandLine(Envalira.class, System.out).startedPairedDemo(args)) {
            System.exit(new CommandLine(Envalira.class, System.out).run(args));
        }
    }
}
