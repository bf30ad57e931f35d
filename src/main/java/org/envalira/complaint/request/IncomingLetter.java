package org.envalira.complaint.request;

import java.util.List;
import java.util.function.Function;
import org.envalira.complaint.step.Step;
import org.envalira.complaint.view.Reference;
import org.envalira.directory.Actor;
import org.envalira.input.Input;
import org.jspecify.annotations.Nullable;

/**
 * A letter that has been read, and what it does.
 *
 * @param writer the recorder's account, standing in for whoever wrote it, on the letter's day
 * @param complaint null if the letter reports a new one
 * @param consents whether it grants what was asked of its writer
 * @param consentInAdvance whether named operators may read what it brings
 * @param digests by which the message is known again
 */
public record IncomingLetter(
        Actor writer,
        @Nullable Reference complaint,
        String text,
        List<Step> steps,
        boolean consents,
        boolean consentInAdvance,
        @Nullable String theirReference,
        Input<NewComplaint> report,
        Function<Step, Input<StepRequest>> fieldsOf,
        List<String> digests) {}
