# Made by `shellapp sync`. Put your own targets outside this region; one of the same name replaces ours.

SHELLAPP ?= shellapp
BATS ?= bats
PREFIX ?= $(HOME)/.local
#if defaultGoal
.DEFAULT_GOAL := self-help
#endif

#insert phony

#insert commands
#if help
self-help:
#insert help

#endif
#if sync
self-sync:
	$(SHELLAPP) sync

#endif
#if check
self-check:
	$(SHELLAPP) check

#endif
#if lint
self-lint:
	shellcheck --external-sources --check-sourced @script@

#endif
#if format
self-format:
	$(SHELLAPP) format

#endif
#if test
self-test:
	@command -v $(firstword $(BATS)) >/dev/null || { echo 'The tests need bats: https://bats-core.readthedocs.io' >&2; exit 1; }
	$(BATS) test

#endif
#if dist
self-dist:
	$(SHELLAPP) build

#endif
#if install
self-install: self-dist #if split
self-install: #if !split
#if installsItself
	DESTDIR="$(DESTDIR)" @whole@ --install "$(PREFIX)"
#else
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 @whole@ "$(DESTDIR)$(PREFIX)/bin/"@name@
#endif

#endif
#if uninstall
self-uninstall: self-dist #if split && installsItself
self-uninstall: #if !split || !installsItself
#if installsItself
	DESTDIR="$(DESTDIR)" @whole@ --uninstall "$(PREFIX)"
#else
	! grep -qsF @signature@ "$(DESTDIR)$(PREFIX)/bin/"@name@ || rm "$(DESTDIR)$(PREFIX)/bin/"@name@
#endif

#endif
#insert shortNames
