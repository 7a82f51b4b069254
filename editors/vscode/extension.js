// Starts Tadpole's language server and its debug adapter. All the work is done there.
const vscode = require('vscode');

let client;

function launch(command) {
    const launcher = vscode.workspace.getConfiguration('tadpole').get('path');
    // On Windows the launcher is a batch file, which only the shell can run.
    return process.platform === 'win32'
        ? { command: 'cmd.exe', args: ['/c', launcher, command] }
        : { command: launcher, args: [command] };
}

function adapter() {
    const { command, args } = launch('dap');
    return new vscode.DebugAdapterExecutable(command, args);
}

async function stopServer() {
    const running = client;
    client = undefined;
    if (running?.isRunning()) {
        await running.stop();
    }
}

async function restartServer() {
    await stopServer();
    try {
        // Loaded late, so that a bare copy of this folder, which lacks the package, can still debug.
        const { LanguageClient } = require('vscode-languageclient/node');
        const settings = vscode.workspace.getConfiguration('tadpole');
        client = new LanguageClient('tadpole', 'Tadpole', launch('lsp'), {
            documentSelector: [{ scheme: 'file', language: 'tads3' }, { scheme: 'file', language: 'tads3-project' }],
            initializationOptions: { libraries: settings.get('libraries'), project: settings.get('project') || null },
        });
        await client.start();
    } catch (failure) {
        const advice = failure.code === 'MODULE_NOT_FOUND' ? 'Install the extension from its .vsix file.' : 'Check the setting tadpole.path.';
        vscode.window.showWarningMessage(`Tadpole's language server did not start. ${advice}`);
    }
}

exports.activate = context => {
    context.subscriptions.push(
        vscode.debug.registerDebugAdapterDescriptorFactory('tadpole', { createDebugAdapterDescriptor: adapter }),
        vscode.workspace.onDidChangeConfiguration(change => change.affectsConfiguration('tadpole') && restartServer()));
    // Debugging need not wait for it.
    restartServer();
};

exports.deactivate = stopServer;
