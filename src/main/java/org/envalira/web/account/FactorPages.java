package org.envalira.web.account;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lombok.RequiredArgsConstructor;
import org.envalira.account.factor.Factors;
import org.envalira.account.factor.OneTimeCodes;
import org.envalira.account.factor.Passkeys;
import org.envalira.account.member.Profiles;
import org.envalira.account.request.CurrentPassword;
import org.envalira.account.request.NewApp;
import org.envalira.account.signin.CredentialKind;
import org.envalira.account.signin.Credentials;
import org.envalira.directory.Actor;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.SignInCookie;
import org.envalira.input.Form;
import org.envalira.input.Ids;
import org.envalira.input.Input;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

@Controller
@Access(Access.Kind.BEFORE_SECOND_FACTOR)
@RequestMapping(FactorPages.PAGE)
@RequiredArgsConstructor
class FactorPages {
    static final String PAGE = "/account/security";

    private final Factors factors;
    private final OneTimeCodes codes;
    private final Passkeys passkeys;
    private final Credentials credentials;
    private final Profiles profiles;
    private final SignInCookie cookie;

    /** What weakens the account is asked about first, on a page of its own. */
    @GetMapping
    String list(Actor actor, Form form, Model model) {
        if (form.has("remove") || form.value("do").equals("codes")) {
            model.addAttribute(
                            "removed",
                            form.has("remove") ? factors.toRemove(actor, Ids.of(form.value("remove"))) : null)
                    .addAttribute("last", factors.of(actor).size() == 1)
                    .addAttribute("hasPassword", profiles.hasPassword(actor));
            return "account/factor-change";
        }
        model.addAttribute("factors", factors.of(actor))
                .addAttribute("lacking", factors.areLacking(actor))
                .addAttribute(
                        "codesLeft",
                        credentials.heldBy(actor, CredentialKind.RECOVERY_CODE).size());
        return "account/security";
    }

    @PostMapping(params = "remove")
    @SkipIdempotency
    Redirect remove(Actor actor, @RequestParam(defaultValue = "") String remove, Input<CurrentPassword> password) {
        profiles.requireHolder(actor, password);
        factors.remove(actor, Ids.of(remove));
        return Redirect.at(PAGE, "factor.removed");
    }

    @PostMapping(params = "do=codes")
    @SkipIdempotency
    Redirect newCodes(Actor actor, Input<CurrentPassword> password) {
        profiles.requireHolder(actor, password);
        return Redirect.at(PAGE, "factor.codes-made").showing(String.join(" ", factors.newRecoveryCodes(actor)));
    }

    @PostMapping("/passkey-options")
    @ResponseBody
    @SkipIdempotency
    Map<String, Object> options(Actor actor, HttpServletRequest request) {
        return passkeys.creationOptions(actor, Challenges.issue(request));
    }

    @PostMapping(params = "passkey")
    Redirect addPasskey(
            Actor actor,
            @RequestParam(defaultValue = "") String passkey,
            HttpServletRequest request,
            HttpServletResponse response) {
        return added(passkeys.add(actor, passkey, Challenges.spend(request), SignInCookie.device()), response);
    }

    /** A secret is taken from the request only when the form is shown again: a link must not be able to plant one. */
    @GetMapping("/app")
    String appForm(Actor actor, Form form, HttpServletRequest request, Model model) throws WriterException {
        String secret = request.getDispatcherType() == DispatcherType.FORWARD
                ? form.line("appSecret").replaceAll("[^A-Z2-7]", "")
                : OneTimeCodes.newSecret();
        ByteMatrix code = Encoder.encode(
                        OneTimeCodes.uri(secret, profiles.of(actor).email()), ErrorCorrectionLevel.M)
                .getMatrix();
        String squares = IntStream.range(0, code.getWidth() * code.getWidth())
                .filter(square -> code.get(square % code.getWidth(), square / code.getWidth()) == 1)
                .mapToObj(square -> "M" + square % code.getWidth() + " " + square / code.getWidth() + "h1v1h-1z")
                .collect(Collectors.joining());
        model.addAttribute("appSecret", secret).addAttribute("squares", squares).addAttribute("side", code.getWidth());
        return "account/app";
    }

    @PostMapping("/app")
    Redirect addApp(Actor actor, Input<NewApp> input, HttpServletResponse response) {
        return added(codes.add(actor, input, SignInCookie.device()), response);
    }

    private Redirect added(Factors.Added added, HttpServletResponse response) {
        cookie.set(response, added.signIn());
        return added.recoveryCodes().isEmpty()
                ? Redirect.at(PAGE, "factor.added")
                : Redirect.at(PAGE, "factor.added-first").showing(String.join(" ", added.recoveryCodes()));
    }
}
