package org.envalira.http.mvc;

import static java.util.Objects.requireNonNull;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import lombok.RequiredArgsConstructor;
import org.envalira.arrangement.Answer;
import org.envalira.complaint.step.Step;
import org.envalira.directory.Actor;
import org.envalira.http.FormStamp;
import org.envalira.http.Operation;
import org.envalira.http.Redirect;
import org.envalira.http.Requests;
import org.envalira.http.form.Forms;
import org.envalira.http.idempotency.IdempotentRequests;
import org.envalira.http.idempotency.ReadsFiles;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.LetterRecording;
import org.envalira.http.security.SecondFactorCheck;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.input.Refusal;
import org.envalira.language.Coded;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.format.FormatterRegistry;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerAdapter;
import org.springframework.web.servlet.mvc.method.annotation.ServletInvocableHandlerMethod;
import tools.jackson.databind.json.JsonMapper;

/** Lets controllers take an Actor, and an Input or a Form, and runs every POST through {@link IdempotentRequests}, so that none can forget to. */
@Configuration(proxyBeanMethods = false)
@RequiredArgsConstructor
class MvcConfiguration implements WebMvcRegistrations, WebMvcConfigurer, HandlerMethodArgumentResolver {
    private final Forms forms;
    private final IdempotentRequests idempotent;
    private final ResultHandler results;
    private final JsonMapper json;
    private final SecondFactorCheck secondFactor;
    private final LetterRecording letters;

    @Override
    public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
        resolvers.add(this);
    }

    @Override
    public void addInterceptors(InterceptorRegistry interceptors) {
        interceptors.addInterceptor(secondFactor);
        interceptors.addInterceptor(letters);
    }

    @Override
    public boolean supportsParameter(MethodParameter parameter) {
        return List.of(Actor.class, Form.class, Input.class).contains(parameter.getParameterType());
    }

    @Override
    public Object resolveArgument(
            MethodParameter parameter,
            @Nullable ModelAndViewContainer view,
            NativeWebRequest request,
            @Nullable WebDataBinderFactory binders) {
        if (parameter.getParameterType() == Actor.class) {
            return Requests.actor().orElseThrow(Refusal::missing);
        }
        Form form = forms.of(Requests.current()).form();
        return parameter.getParameterType() == Form.class ? form : Input.from(form, Operation.requestTypeOf(parameter));
    }

    /** Path variables are read by their codes, such as name-operator. */
    @Override
    public void addFormatters(FormatterRegistry converters) {
        converters.addConverter(
                String.class, Step.class, code -> Coded.find(Step.class, code).orElseThrow());
        converters.addConverter(
                String.class,
                Answer.class,
                code -> Coded.find(Answer.class, code).orElseThrow());
    }

    @Override
    public RequestMappingHandlerAdapter getRequestMappingHandlerAdapter() {
        return new RequestMappingHandlerAdapter() {
            @Override
            public void afterPropertiesSet() {
                super.afterPropertiesSet();
                setReturnValueHandlers(
                        Stream.concat(Stream.of(results), requireNonNull(getReturnValueHandlers()).stream())
                                .toList());
            }

            @Override
            protected ServletInvocableHandlerMethod createInvocableHandlerMethod(HandlerMethod method) {
                return new Invocation(method);
            }
        };
    }

    /** One call of a controller. */
    private final class Invocation extends ServletInvocableHandlerMethod {
        Invocation(HandlerMethod method) {
            super(method);
        }

        @Override
        protected @Nullable Object doInvoke(@Nullable Object... arguments) throws Exception {
            HttpServletRequest request = Requests.current();
            Actor actor = Requests.actor().orElse(null);
            boolean exempt = hasMethodAnnotation(SkipIdempotency.class)
                    || getBeanType().isAnnotationPresent(SkipIdempotency.class);
            boolean api = Requests.isApi(request);
            String key = actor == null || exempt || !request.getMethod().equals("POST")
                    ? null
                    : api ? request.getHeader("Idempotency-Key") : request.getParameter(FormStamp.FIELD);
            if (actor == null || key == null || key.isBlank()) {
                return super.doInvoke(arguments);
            }
            String fingerprint = forms.of(request).fingerprint().get();
            Supplier<Object> work = () -> invokeUnchecked(arguments);
            boolean readsFiles = hasMethodAnnotation(ReadsFiles.class);
            if (api) {
                return idempotent.run(
                        new IdempotentRequests.Keyed(actor, key, fingerprint, readsFiles),
                        work,
                        result -> Optional.of(json.writeValueAsString(result)),
                        json::readTree);
            }
            if (!FormStamp.isOf(key, actor)) {
                throw Refusal.conflict("request.other-account", actor.name());
            }
            return idempotent.run(
                    new IdempotentRequests.Keyed(actor, key + fingerprint, fingerprint, readsFiles),
                    work,
                    result -> result instanceof Redirect redirect ? Optional.of(redirect.path()) : Optional.empty(),
                    Redirect::at);
        }

        private Object invokeUnchecked(@Nullable Object... arguments) {
            try {
                return requireNonNull(super.doInvoke(arguments));
            } catch (RuntimeException unchecked) {
                throw unchecked;
            } catch (Exception checked) {
                throw new IllegalStateException(checked);
            }
        }
    }
}
