// SPDX-License-Identifier: MIT
pragma solidity ^0.8.28;

/// @notice The rules of a collection, written the plain way, with nothing packed.
abstract contract Model {
    struct Card {
        bool wasMinted;
        bool wasHandedInByStranger;
        address owner;
        address approved;
        address holder;
        uint256 heldSince;
        uint256 level;
        string name;
    }

    struct Account {
        uint256 balance;
        bool isMinter;
        bool isWhitelisted;
        bool isBlocked;
    }

    mapping(uint256 id => Card) internal cards;
    mapping(address => Account) internal accounts;
    mapping(address cardOwner => mapping(address operator => bool)) internal operators;

    /// @dev Every id ever minted.
    uint256[] internal ids;
    uint256 internal cap;
    uint256 internal jobPosition;
    bool internal isRegistryRefusing;
    bool internal isValidatorRefusing;
    bool internal isFrozen;
    string internal baseURI;

    uint256 private _nextId;

    function _mayMint(address caller, uint256 count) internal view returns (bool) {
        return accounts[caller].isMinter && (cap == 0 || ids.length + count <= cap);
    }

    function _isFiltered(address operator) internal view returns (bool) {
        return accounts[operator].isBlocked || isRegistryRefusing;
    }

    /// @dev An owner may always; anyone else needs an approval and must not be filtered.
    function _mayMoveOrBurn(address caller, uint256 id) internal view returns (bool) {
        Card storage card = cards[id];
        if (card.owner == address(0)) return false;
        if (caller == card.owner) return true;
        return (caller == card.approved || operators[card.owner][caller]) && !_isFiltered(caller);
    }

    function _mayApprove(address caller, address account, uint256 id) internal view returns (bool) {
        address cardOwner = cards[id].owner;
        if (caller != cardOwner && !operators[cardOwner][caller]) return false;
        if (account == address(0)) return true;
        return !_isFiltered(account) && (caller == cardOwner || !_isFiltered(caller));
    }

    function _counts(Card storage card) internal view returns (bool) {
        return
            card.owner == card.holder || (accounts[card.owner].isWhitelisted && !card.wasHandedInByStranger);
    }

    function _takeNextId() internal returns (uint256) {
        while (cards[_nextId].wasMinted) ++_nextId;
        return _nextId;
    }

    function _recordMint(uint256 id, address to, string memory name, uint256 level) internal {
        cards[id] = Card(true, false, to, address(0), to, block.timestamp, level, name);
        ids.push(id);
        ++accounts[to].balance;
    }

    function _recordTransfer(uint256 id, address to) internal {
        Card storage card = cards[id];
        bool isFromStranger = card.owner != card.holder && !accounts[card.owner].isWhitelisted;
        bool isWhitelisted = accounts[card.owner].isWhitelisted || accounts[to].isWhitelisted;
        if (!isWhitelisted && to != card.holder) (card.holder, card.heldSince) = (to, block.timestamp);

        if (to == card.holder) card.wasHandedInByStranger = false;
        else if (isFromStranger && accounts[to].isWhitelisted) card.wasHandedInByStranger = true;

        --accounts[card.owner].balance;
        ++accounts[to].balance;
        (card.owner, card.approved) = (to, address(0));
    }

    function _recordBurn(uint256 id) internal {
        --accounts[cards[id].owner].balance;
        (cards[id].owner, cards[id].approved) = (address(0), address(0));
    }
}
