package org.envalira.directory;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Objects;
import org.envalira.language.ProperName;
import org.jspecify.annotations.Nullable;

/** An administration or an operator. In JSON it is its code, and in a sentence its short name. */
@Entity
public class Organisation implements ProperName {
    @Id
    private String code;

    private String shortName;
    private String name;

    @Enumerated(EnumType.STRING)
    private OrganisationKind kind;

    private String country;
    private String networks;
    private boolean secondFactorRequired;

    /** Of an administration; null is for ever. */
    private @Nullable Integer retentionMonths;

    private boolean erasureNeedsApproval;

    /** Null for those of the agreement. */
    private @Nullable String border;

    /** Of a further border's administration, as is the next. */
    private @Nullable Integer deadlineDays;

    private @Nullable String deadlineBasis;

    protected Organisation() {}

    public Organisation(String code, OrganisationKind kind, String country) {
        this.code = code;
        this.kind = kind;
        this.country = country;
        this.shortName = code;
        this.name = code;
        this.networks = "";
    }

    /** One across a further border, whose code ends with its country. */
    static Organisation across(String border, String code, OrganisationKind kind) {
        Organisation made = new Organisation(code, kind, border.substring(border.indexOf('-') + 1));
        made.border = border;
        return made;
    }

    void allow(int days, String basis) {
        deadlineDays = days;
        deadlineBasis = basis;
    }

    @Nullable
    Integer deadlineDays() {
        return deadlineDays;
    }

    public String deadlineBasis() {
        return requireNonNullElse(deadlineBasis, "");
    }

    /** Such as FR-ES; null for an organisation of the agreement. */
    public @Nullable String furtherBorder() {
        return border;
    }

    /** Its own, or the one that added its border. */
    public String agreementCountry() {
        return border == null ? country : border.substring(0, border.indexOf('-'));
    }

    /** A further border exists only for the country that added it, and its organisations know of nobody else. */
    public boolean isKnownTo(@Nullable Organisation viewer) {
        if (viewer == null || (border == null && viewer.border == null)) {
            return border == null;
        }
        return agreementCountry().equals(viewer.agreementCountry())
                && (border == null || viewer.border == null || border.equals(viewer.border));
    }

    void describe(OrganisationDetails details) {
        name = details.name();
        shortName = requireNonNullElse(details.shortName(), name);
        networks = String.join(" ", details.networks());
    }

    void rule(boolean secondFactor, @Nullable Integer months, boolean approval) {
        erasureNeedsApproval = approval;
        secondFactorRequired = secondFactor;
        retentionMonths = months;
    }

    public boolean secondFactorRequired() {
        return secondFactorRequired;
    }

    public @Nullable Integer retentionMonths() {
        return retentionMonths;
    }

    public boolean erasureNeedsApproval() {
        return erasureNeedsApproval;
    }

    public OrganisationDetails details() {
        return new OrganisationDetails(name, shortName, List.of(String.join(", ", networks())));
    }

    @JsonValue
    public String code() {
        return code;
    }

    public String name() {
        return name;
    }

    public OrganisationKind kind() {
        return kind;
    }

    public String country() {
        return country;
    }

    /** As MCC-MNC. */
    public List<String> networks() {
        return networks.isEmpty() ? List.of() : List.of(networks.split(" ", -1));
    }

    public boolean isAdministration() {
        return kind == OrganisationKind.ADMINISTRATION;
    }

    public boolean competesWith(Organisation other) {
        return !isAdministration()
                && !other.isAdministration()
                && country.equals(other.country)
                && Objects.equals(border, other.border)
                && !equals(other);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Organisation organisation && code.equals(organisation.code);
    }

    @Override
    public int hashCode() {
        return code.hashCode();
    }

    @Override
    public String toString() {
        return shortName;
    }
}
