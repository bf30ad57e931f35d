package org.envalira.leak;

import org.hibernate.resource.jdbc.spi.StatementInspector;

/** While it is on, the condition on an entry's readers is taken out of every query, as a careless change would. */
public final class FilterRemover implements StatementInspector {
    static volatile boolean on;

    @Override
    public String inspect(String sql) {
        return on ? sql.replaceAll("\\br\\d+_\\d+\\.organisation=\\?", "($0 or true)") : sql;
    }
}
