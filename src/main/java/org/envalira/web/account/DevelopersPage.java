package org.envalira.web.account;

import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.http.Operations;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
@RequiredArgsConstructor
class DevelopersPage {

    private final Operations operations;

    @GetMapping("/developers")
    String routes(Model model) {
        model.addAttribute(
                "groups",
                operations.all().stream()
                        .collect(Collectors.groupingBy(
                                Operations.Operation::group, LinkedHashMap::new, Collectors.toList())));
        return "account/developers";
    }

    @GetMapping("/developers/openapi.json")
    String document() {
        return "forward:/api/v1/openapi.json";
    }
}
