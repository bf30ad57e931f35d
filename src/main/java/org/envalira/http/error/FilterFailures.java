package org.envalira.http.error;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.envalira.database.Outages;
import org.envalira.runtime.Redacted;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Catches what fails outside the controllers, such as reading a session or a sign-in. The container would write it into the
 * log whole, with its SQL and what was typed.
 */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE + 5)
class FilterFailures extends OncePerRequestFilter {
    static final String OVERLOAD = FilterFailures.class.getName() + ".overload";

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        try {
            chain.doFilter(request, response);
        } catch (RuntimeException | ServletException failure) {
            if (!Outages.explain(failure)
                    || response.isCommitted()
                    || request.getDispatcherType() == DispatcherType.ERROR) {
                throw new IllegalStateException(Redacted.of(failure));
            }
            request.setAttribute(OVERLOAD, Outages.isOverload(failure));
            response.sendError(HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        }
    }

    @Override
    protected boolean shouldNotFilterErrorDispatch() {
        return false;
    }
}
