package org.envalira.account.provider;

import org.envalira.parsing.Texts;
import org.jspecify.annotations.Nullable;

/** A provider could not be used. The detail is an address or a code, never a token or anything about a person. */
final class ProviderFailure extends Exception {
    private static final long serialVersionUID = 1;
    private static final int LONGEST_DETAIL = 200;

    final ProviderFault fault;
    final String detail;

    ProviderFailure(ProviderFault fault, @Nullable Object detail) {
        super(fault.name());
        this.fault = fault;
        this.detail = Texts.start(String.valueOf(detail).replaceAll("\\p{C}", ""), LONGEST_DETAIL);
    }
}
