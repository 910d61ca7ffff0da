"""One more process for the web server, on the launcher's socket: `python -m workbench.launcher.web_process FILE`."""

import os
import socket
import sys

import django

_WATCH_SECONDS = 1

if __name__ == "__main__":
    os.environ["DJANGO_SETTINGS_MODULE"] = "workbench.settings"
    django.setup()
    from workbench import health
    from workbench.launcher.warming import warm_up
    from workbench.launcher.web import web_server

    # The launcher answers meanwhile, and has told of anything that is missing.
    warm_up(lambda _: None)
    with web_server(socket.socket(fileno=int(sys.argv[1]))) as web:
        while web.is_alive():
            # So that no save has to find out that the broker hangs.
            health.broker_answers()
            web.join(_WATCH_SECONDS)
