package org.envalira.leak;

import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;

/** Plants markers in a border that one country adds. */
final class FurtherBorder {
    private FurtherBorder() {}

    /** Its administration's code is a marker too. */
    static void plant(Plantation in, String administration, String complainant, String country, Set<String> atHome) {
        String name = in.word(atHome);
        JsonNode border = in.as(administration)
                .post("/borders", "country", country, "administration", name, "days", 50, "text", in.word(atHome))
                .expect(201);
        String code = border.get("code").asString();
        String across = border.get("administration").asString();
        in.markers.put(across, atHome);
        in.administrationNames.addAll(List.of(across, name));
        in.things.add(new Plantation.Thing("borders", code, atHome));
        in.as(administration)
                .post("/borders/" + code + "/operators", "name", in.word(atHome))
                .has(201);
        in.as(administration)
                .post(
                        "/contacts",
                        "organisation",
                        across,
                        "name",
                        in.word(Set.of(administration)),
                        "email",
                        "desk@across.example",
                        "level",
                        1)
                .has(201);
        Set<String> parties = Set.of(administration, complainant);
        String reference = in.complaint(
                in.as(complainant).report("border", code, "title", in.word(parties), "description", in.word(parties)),
                parties);
        in.as(administration).step(reference, "forward").has(200);
        in.as(administration).post("/contact-lists").has(201);
    }
}
