package org.envalira.http.mvc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import lombok.RequiredArgsConstructor;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.envalira.http.form.Forms;
import org.envalira.input.Download;
import org.envalira.language.Words;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.StreamUtils;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodReturnValueHandler;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.FlashMap;
import org.springframework.web.servlet.support.RequestContextUtils;

/** Sends what a controller gives as a Redirect or a Download. */
@Component
@RequiredArgsConstructor
public class ResultHandler implements HandlerMethodReturnValueHandler {
    private final Forms forms;
    private final Words words;

    @Override
    public boolean supportsReturnType(MethodParameter type) {
        return type.getParameterType() == Redirect.class || type.getParameterType() == Download.class;
    }

    @Override
    public void handleReturnValue(
            @Nullable Object value, MethodParameter type, ModelAndViewContainer view, NativeWebRequest exchange)
            throws IOException {
        view.setRequestHandled(true);
        HttpServletResponse response = requireNonNull(exchange.getNativeResponse(HttpServletResponse.class));
        if (value instanceof Redirect redirect) {
            redirect(redirect, Requests.current(), response);
        } else if (value instanceof Download download) {
            response.setContentType(download.mediaType());
            response.setHeader(
                    HttpHeaders.CONTENT_DISPOSITION,
                    ContentDisposition.attachment()
                            .filename(download.name().isEmpty() ? "file" : download.name(), UTF_8)
                            .build()
                            .toString());
            // Closed by a writer that fails, the stream would end as if the file were whole.
            download.body().writeTo(StreamUtils.nonClosing(response.getOutputStream()));
        }
    }

    private void redirect(Redirect redirect, HttpServletRequest request, HttpServletResponse response)
            throws IOException {
        forms.done(request);
        FlashMap flash = RequestContextUtils.getOutputFlashMap(request);
        if (redirect.message() != null && flash != null) {
            flash.put("flash", words.say(redirect.message()));
            flash.put("secret", redirect.secret());
            RequestContextUtils.saveOutputFlashMap(redirect.path(), request, response);
        }
        Redirect.seeOther(response, redirect.path());
    }
}
