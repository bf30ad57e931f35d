package org.envalira.account.request;

import org.envalira.input.field.Email;
import org.envalira.language.Language;
import org.jspecify.annotations.Nullable;

/** Someone to invite. With no language, they get their country's. */
public record NewMember(
        String name, @Email String email, @Nullable Language language) {}
