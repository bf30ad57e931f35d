package org.envalira.web.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Map;
import lombok.RequiredArgsConstructor;
import org.envalira.account.factor.OneTimeCodes;
import org.envalira.account.factor.Passkeys;
import org.envalira.http.Access;
import org.envalira.http.Redirect;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.http.security.SignInCookie;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;

/** Signing in with a code or a passkey. */
@Controller
@Access(Access.Kind.PUBLIC)
@SkipIdempotency
@RequiredArgsConstructor
class SecondStepPages {

    private final OneTimeCodes codes;
    private final Passkeys passkeys;
    private final SignInCookie cookie;

    @GetMapping("/sign-in/code")
    String codePage(HttpServletRequest request) {
        return cookie.secret(request).filter(codes::isAwaited).isPresent() ? "account/code" : "redirect:/sign-in";
    }

    @PostMapping("/sign-in/code")
    Redirect withCode(
            @RequestParam(defaultValue = "") String oneTimeCode,
            @RequestParam(defaultValue = "") String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        return cookie.secret(request)
                .filter(codes::isAwaited)
                .map(half -> cookie.enter(response, codes.complete(half, oneTimeCode, SignInCookie.device()), next))
                .orElse(Redirect.at("/sign-in", "sign-in.too-slow"));
    }

    @PostMapping("/sign-in/passkey-options")
    @ResponseBody
    Map<String, Object> options(HttpServletRequest request) {
        return passkeys.requestOptions(Challenges.issue(request));
    }

    @PostMapping(
            path = {"/sign-in", "/sign-in/code"},
            params = "passkey")
    Redirect withPasskey(
            @RequestParam(defaultValue = "") String passkey,
            @RequestParam(defaultValue = "") String next,
            HttpServletRequest request,
            HttpServletResponse response) {
        return cookie.enter(response, passkeys.signIn(passkey, Challenges.spend(request), SignInCookie.device()), next);
    }
}
