package org.envalira.mail;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;

/** Where people reach this installation. Links come from this setting, never from a request, whose host can be forged. */
@Component
public class BaseUrl {
    private final URI base;

    BaseUrl(@Value("${envalira.address}") String address) {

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
