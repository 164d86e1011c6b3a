"""Reads [DTSTART line, RRULE line, limit] for each series as JSON, and writes its first days or instants."""
import itertools
import json
import sys
from datetime import timezone

from dateutil import rrule, tz


def expand(start, rule, limit):
    def written(time):
        if time.tzinfo is None:
            return time.date().isoformat()
        return tz.resolve_imaginary(time).astimezone(timezone.utc).strftime("%Y-%m-%dT%H:%M:%S.000Z")

    # dateutil refuses VALUE=DATE, and an UNTIL that is not in UTC when DTSTART has a zone.
    series = rrule.rrulestr(f"{start.replace(';VALUE=DATE', '')}\n{rule}")
    return [written(time) for time in itertools.islice(series, limit)]


json.dump([expand(*series) for series in json.load(sys.stdin)], sys.stdout)
