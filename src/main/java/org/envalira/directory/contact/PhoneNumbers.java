package org.envalira.directory.contact;

import com.google.i18n.phonenumbers.NumberParseException;
import com.google.i18n.phonenumbers.PhoneNumberUtil;
import java.util.Optional;

/** Telephone numbers, in the form that can be dialled from the other side of the border. */
final class PhoneNumbers {
    private PhoneNumbers() {}

    /** A number without a country code is of the given country. */
    static Optional<String> international(String typed, String country) {
        PhoneNumberUtil plan = PhoneNumberUtil.getInstance();
        try {
            // A spreadsheet that took it for a number may have written it with decimals.
            return Optional.of(plan.parse(typed.replaceFirst("^(\\d+)[.,]0+$", "$1"), country))
                    .filter(plan::isValidNumber)
                    .map(number -> plan.format(number, PhoneNumberUtil.PhoneNumberFormat.INTERNATIONAL));
        } catch (NumberParseException notANumber) {
            return Optional.empty();
        }
    }
}
