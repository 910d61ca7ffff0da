"""The web server's socket, and the names under which it is reached."""

import errno
import os
import socket
from ipaddress import ip_address

import psutil

from translator.errors import quoted
from workbench.errors import Refusal


def listen(host: str, port: int) -> socket.socket:
    try:
        # IPv4 first: `localhost` has both kinds of address, and proxies and scripts mostly try 127.0.0.1.
        family, _, _, _, address = min(socket.getaddrinfo(host.strip("[]"), port, type=socket.SOCK_STREAM))
    except (OSError, UnicodeError):
        raise _not_here(host) from None
    try:
        return socket.create_server((str(address[0]), port), family=family, backlog=1024)
    except OSError as error:
        if error.errno == errno.EADDRNOTAVAIL:
            raise _not_here(host) from None
        cause = "is in use" if error.errno == errno.EADDRINUSE else f"cannot be used: {os.strerror(error.errno or 0)}"
        raise Refusal(
            f"Port {port} {cause}.", hint="Choose another with --port, or with `make run PORT=...`."
        ) from None


def host_names(host: str, address: str) -> list[str]:
    """What a browser may have in its address bar when `host` is served at `address`, the likeliest first."""
    if ip_address(address).is_unspecified:
        cards = (each for card in psutil.net_if_addrs().values() for each in card)
        addresses = [each.address for each in cards if each.family in (socket.AF_INET, socket.AF_INET6)]
        names = ["::1" if ":" in address else "127.0.0.1", socket.gethostname(), *addresses]
    else:
        names = [host.strip("[]"), address]
    return [f"[{name.partition('%')[0]}]" if ":" in name else name for name in names]


def _not_here(host: str) -> Refusal:
    return Refusal(
        f"{quoted(host)} is not an address of this computer.", hint="Leave out --host to serve on 127.0.0.1."
    )
