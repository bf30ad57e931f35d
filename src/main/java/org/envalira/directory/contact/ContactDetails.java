package org.envalira.directory.contact;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.envalira.language.Language;
import org.envalira.mail.Recipient;

/** How to reach a contact, and from which escalation level on. This is what crosses the border. */
@Embeddable
public record ContactDetails(
        String name,
        String jobTitle,
        String email,
        String phone,
        @Enumerated(EnumType.STRING) Language language,
        int level) {
    static final int LEVELS = 3;

    Recipient recipient() {
        return new Recipient(name, email, language);
    }

    /** The fields in which another differs. */
    List<String> differences(ContactDetails other) {
        Map<String, Function<ContactDetails, Object>> fields = new LinkedHashMap<>();
        fields.put("name", ContactDetails::name);
        fields.put("function", ContactDetails::jobTitle);
        fields.put("email", ContactDetails::email);
        fields.put("phone", ContactDetails::phone);
        fields.put("language", ContactDetails::language);
        fields.put("level", ContactDetails::level);
        fields.values().removeIf(value -> value.apply(this).equals(value.apply(other)));
        return List.copyOf(fields.keySet());
    }
}
