package org.envalira.command;

import lombok.RequiredArgsConstructor;
import org.envalira.account.member.Setup;
import org.envalira.demo.DemoCountry;
import org.envalira.mail.BaseUrl;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Says where the application is, and on a new installation how to get in. */
@Component
@ConditionalOnWebApplication
@RequiredArgsConstructor
class Greeting {
    private final Setup setup;
    private final BaseUrl baseUrl;
    private final ObjectProvider<DemoCountry.Code> pairedDemo;

    /** Printed, not logged: the link is a secret. */
    @EventListener(ApplicationReadyEvent.class)
    void greet() {
        if (pairedDemo.getIfAvailable() != null) {
            // It is about to be set up, and says itself where it is.
            return;
        }
        System.out.println("\nEnvalira is running at " + baseUrl.of("/"));
        setup.newLink().ifPresent(link -> System.out.println("To set it up, open this link. It works once:\n" + link));
        System.out.println();
    }
}
