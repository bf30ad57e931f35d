package org.envalira.web.account;

import java.util.LinkedHashMap;
import java.util.stream.Collectors;
import lombok.RequiredArgsConstructor;
import org.envalira.http.Access;
import org.envalira.http.Operation;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;

@Controller
@Access(Access.Kind.OWN)
@RequiredArgsConstructor
class DevelopersPage {

    private final RequestMappingHandlerMapping requestMappingHandlerMapping;

    @GetMapping("/developers")
    String routes(Model model) {
        model.addAttribute(
                "groups",
                Operation.allOf(requestMappingHandlerMapping).stream()
                        .collect(Collectors.groupingBy(Operation::group, LinkedHashMap::new, Collectors.toList())));
        return "account/developers";
    }

    @GetMapping("/developers/openapi.json")
    String document() {
        return "forward:/api/v1/openapi.json";
    }
}
