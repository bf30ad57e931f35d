package org.envalira.account.provider;

import java.net.Inet4Address;
import java.net.InetAddress;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.util.matcher.IpAddressMatcher;

/**
 * Which addresses a provider may make the server call. Any manager can name a provider, and a provider names further
 * addresses, so without this rule they could reach into the server's own network.
 *
 * @param privateHosts those that the installation's settings allow at private addresses
 * @param trial the issuer, if it is on this machine and so is the installation's own address
 */
record AllowedAddresses(List<String> privateHosts, @Nullable URI trial) {
    /** IANA's special-purpose ranges that are not reachable across the internet. */
    private static final List<IpAddressMatcher> NOT_PUBLIC = Stream.of(
                    "0.0.0.0/8",
                    "10.0.0.0/8",
                    "100.64.0.0/10",
                    "127.0.0.0/8",
                    "169.254.0.0/16",
                    "172.16.0.0/12",
                    "192.0.0.0/24",
                    "192.168.0.0/16",
                    "198.18.0.0/15",
                    "224.0.0.0/3",
                    "2001::/32",
                    "2002::/16")
            .map(IpAddressMatcher::new)
            .toList();

    private static final IpAddressMatcher GLOBAL_IPV6 = new IpAddressMatcher("2000::/3");

    /** An IPv4 address behind a translator, in its last four bytes. */
    private static final IpAddressMatcher TRANSLATED = new IpAddressMatcher("64:ff9b::/96");

    private static final Set<String> THIS_MACHINE = Set.of("localhost", "127.0.0.1");

    static AllowedAddresses of(URI issuer, String ownHost, List<String> privateHosts) {
        return new AllowedAddresses(
                privateHosts,
                ownHost.equals("localhost") && THIS_MACHINE.contains(String.valueOf(issuer.getHost())) ? issuer : null);
    }

    private boolean isTrial(URI address) {
        return trial != null
                && Objects.equals(trial.getScheme(), address.getScheme())
                && Objects.equals(trial.getAuthority(), address.getAuthority());
    }

    void checkScheme(URI address) throws ProviderFailure {
        boolean secure =
                "https".equals(address.getScheme()) || ("http".equals(address.getScheme()) && isTrial(address));
        if (!secure || address.getHost() == null || address.getUserInfo() != null) {
            throw new ProviderFailure(ProviderFault.NOT_HTTPS, address);
        }
    }

    /** Gives what the host's name stands for. A connection must use these, since the name may stand for others a moment later. */
    InetAddress[] resolve(URI address) throws ProviderFailure, UnknownHostException {
        checkScheme(address);
        InetAddress[] found = InetAddress.getAllByName(address.getHost());
        if (!isTrial(address) && privateHosts.stream().noneMatch(address.getHost()::equalsIgnoreCase)) {
            for (InetAddress each : found) {
                if (!isPublic(each)) {
                    throw new ProviderFailure(ProviderFault.PRIVATE_ADDRESS, address.getHost());
                }
            }
        }
        return found;
    }

    static boolean isPublic(InetAddress address) throws UnknownHostException {
        byte[] bytes = address.getAddress();
        String text = InetAddress.getByAddress(bytes).getHostAddress();
        if (TRANSLATED.matches(text)) {
            return isPublic(InetAddress.getByAddress(Arrays.copyOfRange(bytes, bytes.length - 4, bytes.length)));
        }
        return (address instanceof Inet4Address || GLOBAL_IPV6.matches(text))
                && NOT_PUBLIC.stream().noneMatch(range -> range.matches(text));
    }
}
