package org.envalira.http.security;

import jakarta.servlet.http.HttpServletRequest;
import java.util.List;
import org.envalira.crypto.Keys;
import org.envalira.mail.BaseUrl;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.DeserializingConverter;
import org.springframework.core.serializer.support.SerializationFailedException;
import org.springframework.core.serializer.support.SerializingConverter;
import org.springframework.session.config.SessionRepositoryCustomizer;
import org.springframework.session.jdbc.JdbcIndexedSessionRepository;
import org.springframework.session.jdbc.config.annotation.web.http.EnableJdbcHttpSession;
import org.springframework.session.web.http.CookieSerializer;
import org.springframework.session.web.http.DefaultCookieSerializer;

/** A session holds a draft, a message or a challenge for a little while. Instances that share a database share these too, sealed. */
@Configuration(proxyBeanMethods = false)
@ConditionalOnWebApplication
class SessionConfiguration {
    private static final int SECONDS = 12 * 60 * 60;

    @Bean
    ServletContextInitializer secureSessionCookie(BaseUrl baseUrl) {
        return context -> context.getSessionCookieConfig().setSecure(baseUrl.isSecure());
    }

    /** The embedded database has one instance, whose memory is quicker. */
    @Configuration(proxyBeanMethods = false)
    @ConditionalOnExpression("'${spring.datasource.url:}' != ''")
    @EnableJdbcHttpSession(maxInactiveIntervalInSeconds = SECONDS)
    static class Shared {
        private static final String PURPOSE = "session";

        @Bean
        SessionRepositoryCustomizer<JdbcIndexedSessionRepository> sealedSessions(Keys keys) {
            GenericConversionService sealing = new GenericConversionService();
            sealing.addConverter(
                    Object.class, byte[].class, value -> keys.seal(new SerializingConverter().convert(value), PURPOSE));
            sealing.addConverter(byte[].class, Object.class, new Unsealing(keys));
            return sessions -> sessions.setConversionService(sealing);
        }

        /** What another release or another key wrote counts as absent, as it would once the session had ended. */
        private record Unsealing(Keys keys) implements Converter<byte[], @Nullable Object> {
            @Override
            @SuppressWarnings("NullAway") // It does not see that this Converter may give null.
            public @Nullable Object convert(byte[] sealed) {
                try {
                    return new DeserializingConverter(SessionConfiguration.class.getClassLoader())
                            .convert(keys.unseal(sealed, PURPOSE));
                } catch (IllegalStateException | SerializationFailedException unreadable) {
                    return null;
                }
            }
        }

        @Bean
        CookieSerializer sessionCookie(BaseUrl baseUrl) {
            DefaultCookieSerializer cookie = new DefaultCookieSerializer() {
                /** A cookie from elsewhere, such as this server before it moved to PostgreSQL, can decode to bytes that no query takes. */
                @Override
                public List<String> readCookieValues(HttpServletRequest request) {
                    return super.readCookieValues(request).stream()
                            .filter(id -> id.matches("[0-9a-f-]{36}"))
                            .toList();
                }
            };
            cookie.setCookieName("envalira-session");
            cookie.setUseSecureCookie(baseUrl.isSecure());
            return cookie;
        }
    }
}
