package org.envalira.web.contact;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import lombok.RequiredArgsConstructor;
import org.envalira.http.Access;
import org.envalira.http.idempotency.SkipIdempotency;
import org.envalira.pairing.ParcelDoor;
import org.envalira.pairing.ParcelPost;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.PostMapping;

/** Where the paired installation posts its parcels. It takes no token: a parcel's signature says who sent it. */
@Controller
@Access(Access.Kind.PUBLIC)
@SkipIdempotency
@RequiredArgsConstructor
class ParcelRoute {
    private final ParcelDoor door;

    @PostMapping(ParcelPost.PATH)
    void receive(HttpServletRequest request, HttpServletResponse response) throws IOException {
        response.setStatus(
                door.receive(request.getRemoteAddr(), request.getContentLengthLong(), request.getInputStream())
                        .status());
    }
}
