package org.envalira.http.security;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import lombok.RequiredArgsConstructor;
import org.envalira.account.factor.Factors;
import org.envalira.http.Access;
import org.envalira.http.Draft;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.HandlerInterceptor;

/** Where an organisation requires a second factor, a member without one gets no page but that for adding it. */
@Component
@RequiredArgsConstructor
public class SecondFactorCheck implements HandlerInterceptor {
    private static final String PAGE = "/account/security";

    private final Factors factors;

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        boolean needsFactor = Access.Kind.of(handler)
                .filter(kind -> kind == Access.Kind.OWN || kind == Access.Kind.CASEWORK)
                .isPresent();
        if (!needsFactor
                || Requests.isApi(request)
                || Requests.actor()
                        .filter(actor -> actor.letter() == null && factors.areLacking(actor))
                        .isEmpty()) {
            return true;
        }
        Draft.keep(request);
        Redirect.seeOther(response, PAGE);
        return false;
    }
}
