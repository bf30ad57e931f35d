package org.envalira.database.h2;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Properties;
import java.util.Set;
import java.util.regex.Pattern;
import org.h2.Driver;
import org.h2.engine.SessionLocal;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.datasource.DriverManagerDataSource;

/** Connections to the embedded database whose writes pass its file's gate. Reads go straight through. */
final class GatedConnections extends DriverManagerDataSource {
    private static final Set<String> ENDINGS = Set.of("commit", "rollback");

    private static final Pattern LOCKING = Pattern.compile("for update", Pattern.CASE_INSENSITIVE | Pattern.LITERAL);

    private final EmbeddedFile file;

    GatedConnections(String url, EmbeddedFile file) {
        super(url);
        this.file = file;
    }

    @Override
    protected Connection getConnectionFromDriverManager(String url, Properties settings) throws SQLException {
        Connection connection = Driver.load().connect(url, settings);
        SessionLocal session = EmbeddedFile.sessionOf(connection);
        EmbeddedFile.takeOver(session);
        return proxy(Connection.class, (proxy, method, arguments) -> {
            if (ENDINGS.contains(method.getName()) && session.hasPendingTransaction()) {
                return file.write(session, () -> call(connection, method, arguments));
            }
            Object result = call(connection, method, arguments);
            return result instanceof Statement statement && !isQuery(arguments)
                    ? gated(method.getReturnType(), statement, session)
                    : result;
        });
    }

    /** To lock a row, H2 writes it anew. */
    private static boolean isQuery(Object @Nullable [] arguments) {
        return arguments != null
                && arguments[0] instanceof String sql
                && sql.regionMatches(true, 0, "select", 0, "select".length())
                && !LOCKING.matcher(sql).find();
    }

    private Object gated(Class<?> type, Statement statement, SessionLocal session) {
        return proxy(
                type,
                (proxy, method, arguments) -> method.getName().startsWith("execute") && !isQuery(arguments)
                        ? KeyWaits.write(
                                file,
                                session,
                                arguments == null && !method.getName().endsWith("Batch"),
                                () -> call(statement, method, arguments))
                        : call(statement, method, arguments));
    }

    private static <T> T proxy(Class<T> type, InvocationHandler handler) {
        return type.cast(Proxy.newProxyInstance(
                GatedConnections.class.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.getName().equals("equals")
                        ? Boolean.valueOf(proxy == arguments[0])
                        : handler.invoke(proxy, method, arguments)));
    }

    private static @Nullable Object call(Object target, Method method, Object @Nullable [] arguments) throws Throwable {
        try {
            return method.invoke(target, arguments);
        } catch (InvocationTargetException thrown) {
            throw thrown.getTargetException();
        }
    }
}
