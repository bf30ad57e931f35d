package org.envalira.radio;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The country of a mobile country code (ITU-T E.212), for Europe and its neighbours by land or strait. */
public final class MobileCountries {
    private static final Map<Integer, String> BY_CODE = Arrays.stream("""
            202GR 204NL 206BE 208FR 212MC 213AD 214ES 216HU 218BA 219HR 220RS 222IT 225VA 226RO 228CH 230CZ 231SK 232AT
            234GB 235GB 238DK 240SE 242NO 244FI 246LT 247LV 248EE 250RU 255UA 257BY 259MD 260PL 262DE 266GI 268PT 270LU
            272IE 274IS 276AL 278MT 280CY 282GE 283AM 284BG 286TR 292SM 293SI 294MK 295LI 297ME 603DZ 604MA 605TN 724BR
            746SR""".split("\\s+", -1))
            .collect(Collectors.toMap(pair -> Integer.valueOf(pair.substring(0, 3)), pair -> pair.substring(3)));

    private MobileCountries() {}

    public static Optional<String> of(Network network) {
        return Optional.ofNullable(BY_CODE.get(network.mcc()));
    }

    /** Of a network that is written as MCC-MNC. */
    public static Optional<String> of(@Nullable String network) {
        return Optional.ofNullable(network).flatMap(Network::parse).flatMap(MobileCountries::of);
    }
}
