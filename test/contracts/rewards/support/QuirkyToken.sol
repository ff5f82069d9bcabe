// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

enum Quirk {
    None,
    ReturnsNothing,
    ReturnsFalse,
    ReturnsTrueAndDoesNothing,
    FeeFromRecipient,
    FeeFromSender
}

/// @notice As much of an ERC-20 as a drop uses. Like USDT, it has 6 decimals and changes an allowance only
/// from or to zero.
contract QuirkyToken {
    mapping(address account => uint256) public balanceOf;
    mapping(address owner => mapping(address spender => uint256)) public allowance;
    Quirk private _quirk;

    function setQuirk(Quirk quirk) external {
        _quirk = quirk;
    }

    function mint(address to, uint256 amount) external {
        balanceOf[to] += amount;
    }

    function approve(address spender, uint256 amount) external returns (bool) {
        require(amount == 0 || allowance[msg.sender][spender] == 0, "Clear the allowance first");
        allowance[msg.sender][spender] = amount;
        return true;
    }

    function symbol() external pure returns (string memory) {
        return "USDQ";
    }

    function decimals() external pure returns (uint8) {
        return 6;
    }

    function transferFrom(address from, address to, uint256 amount) public virtual returns (bool) {
        if (_quirk == Quirk.ReturnsFalse) return false;
        if (_quirk == Quirk.ReturnsTrueAndDoesNothing) return true;

        uint256 fee = amount / 100;
        allowance[from][msg.sender] -= amount;
        balanceOf[from] -= _quirk == Quirk.FeeFromSender ? amount + fee : amount;
        balanceOf[to] += _quirk == Quirk.FeeFromRecipient ? amount - fee : amount;

        if (_quirk == Quirk.ReturnsNothing) {
            assembly ("memory-safe") {
                stop()
            }
        }
        return true;
    }
}
