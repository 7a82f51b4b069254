// VS Code starts a debug adapter only if an extension names it. This one does nothing else.
const vscode = require('vscode');

function adapter() {
    const launcher = vscode.workspace.getConfiguration('tadpole').get('path');
    // On Windows the launcher is a batch file, which only the shell can run.
    return process.platform === 'win32'
        ? new vscode.DebugAdapterExecutable('cmd.exe', ['/c', launcher, 'dap'])
        : new vscode.DebugAdapterExecutable(launcher, ['dap']);
}

exports.activate = context => {
    context.subscriptions.push(
        vscode.debug.registerDebugAdapterDescriptorFactory('tadpole', { createDebugAdapterDescriptor: adapter }));
};
