package org.envalira.http.security;

import org.envalira.crypto.Keys;
import org.envalira.mail.BaseUrl;
import org.springframework.boot.autoconfigure.condition.ConditionalOnExpression;
import org.springframework.boot.autoconfigure.condition.ConditionalOnWebApplication;
import org.springframework.boot.web.servlet.ServletContextInitializer;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.support.GenericConversionService;
import org.springframework.core.serializer.support.DeserializingConverter;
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
            sealing.addConverter(
                    byte[].class,
                    Object.class,
                    bytes -> new DeserializingConverter(SessionConfiguration.class.getClassLoader())
                            .convert(keys.unseal(bytes, PURPOSE)));
            return sessions -> sessions.setConversionService(sealing);
        }

        @Bean
        CookieSerializer sessionCookie(BaseUrl baseUrl) {
            DefaultCookieSerializer cookie = new DefaultCookieSerializer();
            cookie.setCookieName("envalira-session");
            cookie.setUseSecureCookie(baseUrl.isSecure());
            return cookie;
        }
    }
}
