package org.envalira.http;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.http.HttpServletRequest;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.envalira.directory.Actor;
import org.envalira.input.Form;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.security.web.servlet.support.csrf.CsrfRequestDataValueProcessor;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.support.RequestDataValueProcessor;

/**
 * Gives every form that is posted a hidden field: whose page it was on, and a random name by which a second click on
 * it is recognised.
 */
@Component
public class FormStamp implements BeanPostProcessor, RequestDataValueProcessor {
    public static final String FIELD = "stamp";

    private final RequestDataValueProcessor csrf = new CsrfRequestDataValueProcessor();

    /** Spring has room for one such processor, and Spring Security takes it: this one stands in for that. */
    @Override
    public Object postProcessAfterInitialization(Object bean, String name) {
        return bean instanceof CsrfRequestDataValueProcessor ? this : bean;
    }

    public static boolean isOf(String stamp, Actor actor) {
        return stamp.startsWith(holder(actor));
    }

    private static String holder(Actor actor) {
        return actor.account() + " " + actor.code() + " ";
    }

    @Override
    public Map<String, String> getExtraHiddenFields(HttpServletRequest request) {
        Map<String, String> fields = new HashMap<>(requireNonNullElse(csrf.getExtraHiddenFields(request), Map.of()));
        Requests.actor()
                .filter(actor -> !fields.isEmpty())
                .ifPresent(actor -> fields.put(FIELD, holder(actor) + UUID.randomUUID()));
        return fields;
    }

    @Override
    public String processAction(HttpServletRequest request, String action, String method) {
        return csrf.processAction(request, action, method);
    }

    @Override
    public String processFormFieldValue(HttpServletRequest request, @Nullable String name, String value, String type) {
        return value;
    }

    @Override
    public String processUrl(HttpServletRequest request, String url) {
        return url;
    }

    /** Empty for a form that is shown for the first time. */
    public static String of(Form form) {
        return form.value(FIELD);
    }

    /** Whether the form comes back as it was sent, so that nothing should be proposed in it. */
    public static boolean wasSent(Form form) {
        return form.has(FIELD);
    }
}
