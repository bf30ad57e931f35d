package org.envalira.http.error;

import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.apache.tomcat.util.http.InvalidParameterException;
import org.envalira.database.Outages;
import org.envalira.database.Store;
import org.envalira.http.Requests;
import org.envalira.http.form.Forms;
import org.envalira.http.form.ShowAgain;
import org.envalira.input.Refusal;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.runtime.Redacted;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;
import org.springframework.dao.ConcurrencyFailureException;
import org.springframework.dao.DuplicateKeyException;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.ErrorResponse;
import org.springframework.web.method.annotation.MethodArgumentTypeMismatchException;
import org.springframework.web.servlet.HandlerExceptionResolver;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.DisconnectedClientHelper;
import tools.jackson.databind.json.JsonMapper;

/** Answers whatever went wrong: with a problem document in the API; on a page, by showing the form again as it was typed. */
@Component
@Order(Ordered.HIGHEST_PRECEDENCE)
@RequiredArgsConstructor
public class ErrorHandler implements HandlerExceptionResolver {

    private static final Logger LOG = LoggerFactory.getLogger(ErrorHandler.class);
    private static final Set<Integer> EXPLAINED = Set.of(400, 403, 405, 406, 413, 503);

    private final Forms forms;
    private final Words words;

    @Override
    public ModelAndView resolveException(
            HttpServletRequest request, HttpServletResponse response, @Nullable Object handler, Exception failure) {
        if (DisconnectedClientHelper.isClientDisconnectedException(failure) && !Outages.explain(failure)) {
            return new ModelAndView();
        }
        if (response.isCommitted()) {
            // The connection is then cut, so that half a file is not taken for a whole one.
            throw new IllegalStateException(Redacted.of(failure));
        }
        boolean again = request.getAttribute(Requests.ANSWERING) != null;
        request.setAttribute(Requests.ANSWERING, true);
        response.resetBuffer();
        response.setHeader(HttpHeaders.CONTENT_DISPOSITION, "inline");
        Refusal refusal = refusalFor(failure);
        boolean mendable = failure instanceof ShowAgain || (refusal != null && refusal.kind() != Refusal.Kind.MISSING);
        if (mendable
                && !again
                && !Requests.isApi(request)
                && request.getMethod().equals("POST")) {
            return showAgain(request, response, refusal);
        }
        if (Outages.isOverload(failure)) {
            return answerOverload(request, response);
        }
        return refusal == null
                ? answer(request, response, statusOf(failure, response))
                : answer(request, response, refusal.kind().status(), refusal.reason(), refusal.faults());
    }

    private static @Nullable Refusal refusalFor(Exception failure) {
        if (failure instanceof ConcurrencyFailureException
                || failure instanceof DuplicateKeyException
                || Outages.isDeadlock(failure)) {
            return Refusal.conflict("refusal.collision");
        }
        // A part of the path that cannot be an id or a code names nothing.
        if (failure instanceof MethodArgumentTypeMismatchException) {
            return Refusal.missing();
        }
        return failure instanceof Refusal refusal ? refusal : null;
    }

    private static int statusOf(Exception failure, HttpServletResponse response) {
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
            return known.getStatusCode().value();
        }
        if (failure instanceof InvalidParameterException unreadable) {
            return unreadable.getErrorCode();
        }
        if (Outages.explain(failure)) {
            LOG.error("A request failed: the database cannot be reached, or a disk is full");
            return HttpServletResponse.SC_SERVICE_UNAVAILABLE;
        }
        LOG.error("A request failed", Redacted.of(failure));
        return HttpServletResponse.SC_INTERNAL_SERVER_ERROR;
    }

    /** A form is posted to the address of its own page, so that page is simply asked for again. */
    private ModelAndView showAgain(
            HttpServletRequest request, HttpServletResponse response, @Nullable Refusal refusal) {
        forms.refused(request, refusal);
        response.setStatus(
                refusal == null ? HttpServletResponse.SC_OK : refusal.kind().status());
        HttpServletRequest asGet = new HttpServletRequestWrapper(request) {
            @Override
            public String getMethod() {
                return "GET";
            }
        };
        try {
            request.getRequestDispatcher(request.getRequestURI()).forward(asGet, response);
        } catch (ServletException | IOException failure) {
            throw new IllegalStateException(Redacted.of(failure));
        }
        return new ModelAndView();
    }

    ModelAndView answerOverload(HttpServletRequest request, HttpServletResponse response) {
        LOG.warn("A request was refused: every connection to the database stayed busy");
        request.setAttribute(Requests.ANSWERING, true);
        request.setAttribute(Requests.FAILED, HttpServletResponse.SC_SERVICE_UNAVAILABLE);
        response.setHeader(HttpHeaders.RETRY_AFTER, String.valueOf(Store.PATIENCE.toSeconds()));
        return answer(
                request, response, HttpServletResponse.SC_SERVICE_UNAVAILABLE, Phrase.of("error.busy"), List.of());
    }

    ModelAndView answer(HttpServletRequest request, HttpServletResponse response, int status) {
        request.setAttribute(Requests.ANSWERING, true);
        request.setAttribute(Requests.FAILED, status >= 500 ? status : null);
        String key = status == 404
                ? "refusal.missing"
                : "error." + (EXPLAINED.contains(status) ? status : status < 500 ? 400 : 500);
        return answer(request, response, status, Phrase.of(key), List.of());
    }

    private ModelAndView answer(
            HttpServletRequest request,
            HttpServletResponse response,
            int status,
            Phrase reason,
            List<Refusal.Fault> faults) {
        response.setStatus(status);
        if (!Requests.isApi(request)) {
            return new ModelAndView("error/page", Map.of("status", status, "reason", reason, "faults", faults));
        }
        try {
            problem(response, status, reason, faults);
        } catch (IOException gone) {
            LOG.debug("The caller left before its answer");
        }
        return new ModelAndView();
    }

    public void askForToken(HttpServletResponse response) throws IOException {
        response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        problem(response, HttpServletResponse.SC_UNAUTHORIZED, Phrase.of("error.401"), List.of());
    }

    /** RFC 9457. It names no instance, so that the answers for a hidden and a missing thing are the same bytes. */
    private void problem(HttpServletResponse response, int status, Phrase reason, List<Refusal.Fault> faults)
            throws IOException {
        Map<String, Object> problem = new LinkedHashMap<>();
        problem.put("type", "about:blank");
        problem.put("title", HttpStatus.valueOf(status).getReasonPhrase());
        problem.put("status", status);
        problem.put(
                "detail",
                faults.isEmpty()
                        ? words.say(reason)
                        : faults.stream()
                                .map(fault -> fault.field() + ": " + words.say(fault.message()))
                                .collect(Collectors.joining(" ")));
        if (!faults.isEmpty()) {
            problem.put(
                    "errors",
                    faults.stream()
                            .map(fault -> new TreeMap<>(
                                    Map.of("field", fault.field(), "message", words.say(fault.message()))))
                            .toList());
        }
        response.setStatus(status);
        response.setContentType(MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(JsonMapper.shared().writeValueAsBytes(problem));
    }
}
