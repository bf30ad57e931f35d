package org.envalira.http.error;

import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import lombok.RequiredArgsConstructor;
import org.envalira.http.Access;
import org.envalira.http.idempotency.SkipIdempotency;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.servlet.ModelAndView;

/** Errors that arise before any controller is reached, such as a form without its CSRF token, look like all others. */
@Controller
@Access(Access.Kind.PUBLIC)
@SkipIdempotency
@RequiredArgsConstructor
class ContainerErrors implements ErrorController {
    private final ErrorHandler errors;

    @RequestMapping("/error")
    @Nullable
    ModelAndView error(HttpServletRequest request, HttpServletResponse response) {
        ModelAndView page = Boolean.TRUE.equals(request.getAttribute(FilterFailures.OVERLOAD))
                ? errors.answerOverload(request, response)
                : errors.answer(
                        request,
                        response,
                        request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer status
                                ? status
                                : 404);
        return page.isEmpty() ? null : page;
    }
}
