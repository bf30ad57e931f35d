package org.envalira.directory;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonValue;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import java.util.List;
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

    protected Organisation() {}

    public Organisation(String code, OrganisationKind kind, String country) {
        this.code = code;
        this.kind = kind;
        this.country = country;
        this.shortName = code;
        this.name = code;
        this.networks = "";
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
        return !isAdministration() && !other.isAdministration() && country.equals(other.country) && !equals(other);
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
