package org.envalira.notice;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import org.envalira.vault.CannotStart;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Where people reach this installation. Links come from this setting, never from a request, whose host can be forged. */
@Component
public class Address {
    private final URI base;

    Address(@Value("${envalira.address}") String address) {
        if (!address.matches("https?://[\\w.-]+(:\\d{1,5})?/?")) {
            throw new CannotStart(
                    "The setting envalira.address is not a web address without a path: " + address,
                    "Give it in the form https://envalira.example.org");
        }
        base = URI.create(address.replaceFirst("/$", ""));
    }

    public String of(String path) {
        return base + path;
    }

    public String host() {
        return requireNonNullElse(base.getHost(), "localhost");
    }

    public boolean isSecure() {
        return base.getScheme().equals("https");
    }
}
