package org.envalira.web;

import java.util.Map;
import org.envalira.language.Words;
import org.envalira.sitecheck.Explanations;
import org.envalira.web.complaint.Guidance;
import org.envalira.web.sitecheck.Evidence;
import org.envalira.web.station.Masts;
import org.springframework.context.annotation.Configuration;
import org.thymeleaf.spring6.view.ThymeleafViewResolver;

/** What every template can use. */
@Configuration(proxyBeanMethods = false)
class TemplateHelpers {
    TemplateHelpers(
            ThymeleafViewResolver views,
            Words words,
            Fields fields,
            Frame frame,
            Explanations explanations,
            Guidance guidance,
            Evidence evidence,
            Masts masts) {
        views.setStaticVariables(Map.of(
                "w",
                words,
                "f",
                fields,
                "frame",
                frame,
                "explain",
                explanations,
                "guide",
                guidance,
                "evidence",
                evidence,
                "masts",
                masts));
    }
}
