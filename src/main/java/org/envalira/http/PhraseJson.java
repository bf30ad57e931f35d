package org.envalira.http;

import org.envalira.language.Phrase;
import org.envalira.language.Words;
import org.springframework.boot.jackson.JacksonComponent;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** In JSON a phrase is its words, in the caller's language. */
@JacksonComponent
class PhraseJson extends ValueSerializer<Phrase> {
    private final Words words;

    PhraseJson(Words words) {
        this.words = words;
    }

    @Override
    public void serialize(Phrase phrase, JsonGenerator json, SerializationContext context) {
        json.writeString(words.say(phrase));
    }
}
