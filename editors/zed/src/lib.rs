//! Tells Zed how to start the language server.

use zed_extension_api::{self as zed, Command, LanguageServerId, Result, Worktree};

const THROUGH_DENO: [&str; 4] = ["run", "-A", "jsr:@ruitl/cli", "lsp"];

struct Ruitl;

impl zed::Extension for Ruitl {
    fn new() -> Self {
        Self
    }

    // Zed itself looks at the setting `lsp.ruitl.binary` first, and then does not call this.
    fn language_server_command(
        &mut self,
        _: &LanguageServerId,
        worktree: &Worktree,
    ) -> Result<Command> {
        let server = worktree
            .which("ruitl-lsp")
            .map(Command::new)
            .or_else(|| Some(Command::new(worktree.which("deno")?).args(THROUGH_DENO)))
            .ok_or(
                "The RUITL language server needs Deno, which is not on PATH. Install it from \
                 deno.com, or give the server's path in the setting `lsp.ruitl.binary.path`.",
            )?;
        Ok(server.envs(worktree.shell_env()))
    }
}

zed::register_extension!(Ruitl);
