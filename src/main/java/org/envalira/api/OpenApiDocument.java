package org.envalira.api;

import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.DateSchema;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.NumberSchema;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import io.swagger.v3.oas.models.servers.Server;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.directory.Organisation;
import org.envalira.directory.OrganisationCode;
import org.envalira.http.Operation;
import org.envalira.input.Download;
import org.envalira.input.Form;
import org.envalira.input.Input;
import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.envalira.mail.BaseUrl;
import org.envalira.radio.Range;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springdoc.core.customizers.OperationCustomizer;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Completes the OpenAPI document: springdoc finds the routes and what they give, and this adds what they take. */
@Component
class OpenApiDocument implements OpenApiCustomizer, OperationCustomizer {
    /** By the ending of a route's path. */
    private static final Map<String, List<String>> FILE_TYPES = Map.of(
            "/file",
            List.of("application/octet-stream"),
            ".csv",
            List.of("text/csv"),
            ".pdf",
            List.of("application/pdf"),
            ".zip",
            List.of("application/zip"),
            ".vcf",
            List.of("text/vcard"),
            "/stretches.{type}",
            List.of("application/gpx+xml", "application/vnd.google-earth.kml+xml"),
            "/readings.{type}",
            List.of("text/csv", "application/geo+json", "application/vnd.google-earth.kml+xml"));

    private static final List<String> SPREADSHEET_TYPES =
            List.of("text/csv", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet");

    private final BaseUrl baseUrl;
    private final Words words;

    OpenApiDocument(BaseUrl baseUrl, Words words) {

        this.baseUrl = baseUrl;
        this.words = words;
        SpringDocUtils.getConfig()
                .addRequestWrapperToIgnore(Actor.class, Form.class, Input.class)
                .replaceWithClass(Phrase.class, String.class)
                .replaceWithClass(Reference.class, String.class)
                .replaceWithClass(OrganisationCode.class, String.class)
                .replaceWithClass(Organisation.class, String.class)
                .replaceWithClass(ZoneId.class, String.class)
                .replaceWithClass(Range.class, int[].class)
                .replaceWithSchema(Download.class, new BinarySchema());
    }

    @Override
    public void customise(OpenAPI api) {
        api.info(new Info()
                        .title("Envalira")
                        .version("1")
                        .description(words.say(Phrase.of("api.about"), Locale.ENGLISH)))
                .servers(List.of(new Server().url(baseUrl.of(""))));
        api.schemaRequirement(
                        "token",
                        new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"))
                .addSecurityItem(new SecurityRequirement().addList("token"));
        api.schema(
                "Problem",
                new ObjectSchema()
                        .addProperty("status", new IntegerSchema())
                        .addProperty("title", new StringSchema())
                        .addProperty("detail", new StringSchema())
                        .addProperty(
                                "errors",
                                new ArraySchema()
                                        .items(new ObjectSchema()
                                                .addProperty("field", new StringSchema())
                                                .addProperty("message", new StringSchema()))));
    }

    @Override
    public io.swagger.v3.oas.models.Operation customize(
            io.swagger.v3.oas.models.Operation operation, HandlerMethod handler) {
        Operation.of(handler).ifPresent(known -> {
            if (handler.getReturnType().getParameterType() == Download.class) {
                operation.getResponses().values().forEach(response -> response.content(fileTypesOf(known)));
            }
            describe(operation, known);
        });
        return operation;
    }

    private static Content fileTypesOf(Operation download) {
        Content content = new Content();
        FILE_TYPES.entrySet().stream()
                .filter(ending -> download.path().endsWith(ending.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(SPREADSHEET_TYPES)
                .forEach(type -> content.addMediaType(type, new MediaType().schema(new BinarySchema())));
        return content;
    }

    private void describe(io.swagger.v3.oas.models.Operation operation, Operation known) {
        operation
                .summary(words.say(known.summary(), Locale.ENGLISH))
                .tags(List.of(words.say(known.group(), Locale.ENGLISH)));
        operation
                .getResponses()
                .addApiResponse(
                        "4XX",
                        new ApiResponse()
                                .description("RFC 9457")
                                .content(new Content()
                                        .addMediaType(
                                                "application/problem+json",
                                                new MediaType().schema(new Schema<>().$ref("Problem")))));
        if (known.method().equals("POST")) {
            operation.addParametersItem(
                    new HeaderParameter().name("Idempotency-Key").schema(new StringSchema()));
        }
        if (known.method().equals("GET")) {
            known.fields()
                    .forEach(field -> operation.addParametersItem(new QueryParameter()
                            .name(field.name())
                            .required(field.required())
                            .schema(schemaOf(field))));
        } else if (!known.fields().isEmpty()) {
            Content bodies = new Content();
            List<Operation.Field> files = known.fields().stream()
                    .filter(field -> field.type().equals("file"))
                    .toList();
            boolean takesJson = files.stream().noneMatch(Operation.Field::required);
            if (takesJson) {
                bodies.addMediaType(
                        "application/json", bodyOf(known.fields().stream().filter(field -> !files.contains(field))));
            }
            if (!files.isEmpty()) {
                // Beside JSON, which says what is required, it lists nothing so: tools that compare two releases would
                // take a new way to send for new demands.
                MediaType multipart = bodyOf(known.fields().stream());
                if (takesJson) {
                    multipart
                            .getSchema()
                            .description("The same fields are required as in JSON.")
                            .setRequired(null);
                }
                bodies.addMediaType("multipart/form-data", multipart);
            }
            operation.requestBody(new RequestBody().content(bodies));
        }
    }

    private static MediaType bodyOf(Stream<Operation.Field> fields) {
        ObjectSchema body = new ObjectSchema();
        fields.forEach(field -> {
            body.addProperty(field.name(), schemaOf(field));
            if (field.required()) {
                body.addRequiredItem(field.name());
            }
        });
        return new MediaType().schema(body);
    }

    private static Schema<?> schemaOf(Operation.Field field) {
        return switch (field.type()) {
            case "integer" -> new IntegerSchema();
            case "number" -> new NumberSchema();
            case "boolean" -> new BooleanSchema();
            case "date" -> new DateSchema();
            case "file" -> new BinarySchema();
            case "object" -> new ObjectSchema();
            case "rows" ->
                new ArraySchema().items(bodyOf(field.parts().stream()).getSchema());
            case "array" -> new ArraySchema().items(new StringSchema());
            case "pairs" -> new ArraySchema().items(new ArraySchema().items(new NumberSchema()));
            default -> new StringSchema()._enum(field.values().isEmpty() ? null : field.values());
        };
    }
}
