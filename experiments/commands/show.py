"""`--cfg job`: print the configuration of each point of a study."""

from csa.console import use_utf8_for_data

from ..config.planning import open_planner
from ..config.schema import unknown_key
from ..config.study import Request
from ..storage.files import yaml_text


def show_configuration(request: Request, key: str | None, *, resolved: bool) -> int:
    with request.file_in_errors(), open_planner(request) as planner:
        compose = planner.composer.resolve if resolved else planner.composer.compose
        configs = [compose(point) for point in planner.points()]
    if key is not None and not all(key in config for config in configs):
        raise unknown_key(key, sorted(configs[0]))
    use_utf8_for_data()
    print("---\n".join(yaml_text(config if key is None else config[key]) for config in configs), end="")
    return 0
