package org.envalira.http;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.util.Optional;
import org.springframework.web.method.HandlerMethod;

/** Who may call a route, and as whom. Every route has one, on its method or else on its controller. */
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.TYPE, ElementType.METHOD})
public @interface Access {
    Kind value();

    /** What a route is for. Rights within an organisation are checked by the services. */
    enum Kind {
        /** Needs no sign-in. */
        PUBLIC,
        /** Also for a member who has yet to add the second factor that their organisation requires. */
        BEFORE_SECOND_FACTOR,
        /** Always done as the signed-in account: its settings, its inbox, its organisation's accounts. */
        OWN,
        /** While a letter is being recorded, done as the organisation that wrote it. */
        CASEWORK;

        /** Empty for a handler that is no controller of ours, such as that of the style sheets. */
        public static Optional<Kind> of(Object handler) {
            return handler instanceof HandlerMethod route
                    ? Optional.ofNullable(route.getMethodAnnotation(Access.class))
                            .or(() -> Optional.ofNullable(route.getBeanType().getAnnotation(Access.class)))
                            .map(Access::value)
                    : Optional.empty();
        }
    }
}
