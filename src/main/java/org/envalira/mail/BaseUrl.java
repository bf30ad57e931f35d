package org.envalira.mail;

import static java.util.Objects.requireNonNullElse;

import java.net.URI;
import org.envalira.runtime.Settings;
import org.springframework.stereotype.Component;

/** Where people reach this installation. Links come from this setting, never from a request, whose host can be forged. */
@Component
public class BaseUrl {
    private final URI base;

    BaseUrl(Settings settings) {

        base = URI.create(settings.address().replaceFirst("/$", ""));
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
